namespace WallPlatform.Hosting;

/// <summary>The queues of each role, shared by all of its processes.</summary>
internal static class Queues
{
    public const string Orchestrator = "wall-orchestrator";
    public const string SectionAnalysis = "wall-section-analysis";
    public const string ShearDesign = "wall-shear-design";
    public const string BoundaryDetailing = "wall-boundary-detailing";
    public const string ReportRendering = "wall-report-rendering";

    public static string ForStudies(string queue) => $"{queue}-studies";
}
