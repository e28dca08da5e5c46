using WallPlatform.Hosting;
using WallPlatform.ReportRendering;

return await Service.Run(RenderReportsConsumer.Role);
