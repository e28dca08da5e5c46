using WallPlatform.Hosting;
using WallPlatform.Orchestrator;

return await Service.Run(Orchestration.Role);
