using WallPlatform.Contracts;

namespace WallPlatform.Design;

/// <summary>What comes next for a wall. The saga and the library both follow this one pure function.</summary>
internal static class Routing
{
    /// <returns>The step, and the wall to give it: after a revision, one with new concrete and nothing yet found.</returns>
    public static (Step Step, WallProgress Wall) Next(WallProgress wall) =>
        wall switch
        {
            { Error: not null } => (Step.ReportRendering, wall),
            { Done: null } => (Step.SectionAnalysis, wall),
            { Done: Step.SectionAnalysis, Mode: not Mode.Section, Responses: not null } => (Step.ShearDesign, wall),
            { Done: Step.ShearDesign } => (Step.BoundaryDetailing, wall),
            { Done: Step.BoundaryDetailing } when Revisions.Propose(wall) is { } revised => (
                Step.SectionAnalysis,
                new WallProgress
                {
                    Index = wall.Index,
                    Mode = wall.Mode,
                    Input = wall.Input,
                    Draft = revised,
                    Revision = wall.Revision + 1,
                }),
            _ => (Step.ReportRendering, wall),
        };
}
