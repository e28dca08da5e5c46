using WallPlatform.Contracts;
using WallPlatform.Design;
using WallPlatform.Hosting;

namespace WallPlatform.BoundaryDetailing;

internal sealed class DetailBoundariesConsumer() : StepConsumer<DetailBoundaries>(Step.BoundaryDetailing)
{
    public static Role Role { get; } = Role.Worker<DetailBoundariesConsumer>(Queues.BoundaryDetailing);

    protected override ValueTask<RunMessage> Answer(DetailBoundaries command, CancellationToken cancel) => new(new BoundariesDetailed
    {
        RunId = command.RunId,
        Revision = command.Revision,
        Walls = Steps.TakeEach(Step.BoundaryDetailing, command.Walls),
    });
}
