using WallPlatform.Hosting;
using WallPlatform.ShearDesign;

return await Service.Run(DesignShearConsumer.Role);
