using WallPlatform.BoundaryDetailing;
using WallPlatform.Hosting;

return await Service.Run(DetailBoundariesConsumer.Role);
