using WallPlatform.Hosting;
using WallPlatform.SectionAnalysis;

return await Service.Run(AnalyseSectionsConsumer.Role);
