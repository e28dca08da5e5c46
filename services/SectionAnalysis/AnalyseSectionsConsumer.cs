using WallPlatform.Contracts;
using WallPlatform.Design;
using WallPlatform.Hosting;

namespace WallPlatform.SectionAnalysis;

internal sealed class AnalyseSectionsConsumer() : StepConsumer<AnalyseSections>(Step.SectionAnalysis)
{
    public static Role Role { get; } = Role.Worker<AnalyseSectionsConsumer>(Queues.SectionAnalysis);

    protected override ValueTask<RunMessage> Answer(AnalyseSections command, CancellationToken cancel) => new(new SectionsAnalysed
    {
        RunId = command.RunId,
        Revision = command.Revision,
        Walls = Steps.TakeEach(Step.SectionAnalysis, command.Walls),
    });
}
