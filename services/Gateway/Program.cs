using WallPlatform.Gateway;
using WallPlatform.Hosting;

return await Service.Run(Api.Role);
