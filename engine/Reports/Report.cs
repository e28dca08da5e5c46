using WallPlatform.Contracts;
using WallPlatform.Design;

namespace WallPlatform.Reports;

public static class Report
{
    /// <summary>The calculation as one printable HTML file that loads nothing and runs no script.</summary>
    public static string Html(WallResult result) => HtmlWriter.Write(CalculationReport.Compose(Calculation.Trace(result)));
}
