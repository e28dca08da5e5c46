using System.CommandLine;
using System.Text.Json;
using WallPlatform.Contracts;
using WallPlatform.Input;
using WallPlatform.Reports;

namespace WallPlatform.Cli;

/// <summary><c>wall check</c>, <c>wall design</c> and <c>wall section</c>.</summary>
internal static class WallCommand
{
    public static Command Create(string name, string description, Mode mode)
    {
        Argument<string> file = new("file") { Description = "A wall file, in YAML or JSON." };
        Option<string?> folder = new("--out")
        {
            Description = $"Where to write a folder for each wall. [default: {OutputFolder.Default}]",
            HelpName = "DIR",
        };
        Option<bool> json = new("--json") { Description = "Print the result as JSON, and write no reports unless --out is given." };
        Command command = new(name, description) { file, folder, json, Destination.Data, Destination.Server };
        command.SetAction(async (parsed, cancel) =>
        {
            var walls = WallFile.Read(parsed.GetRequiredValue(file));
            var folders = (parsed.GetValue(folder) ?? (parsed.GetValue(json) ? null : OutputFolder.Default)) is { } path
                ? new OutputFolder(path)
                : null;
            await using var platform = await Destination.Open(parsed, cancel);
            return (int)
                await Show(
                    FileRuns.Run(platform, mode, walls, folders is not null, cancel),
                    folders,
                    parsed.GetValue(json),
                    parsed.InvocationConfiguration);
        });
        return command;
    }

    private static async Task<ExitCode> Show(
        IAsyncEnumerable<Outcome> outcomes,
        OutputFolder? folders,
        bool json,
        InvocationConfiguration console)
    {
        List<WallResult> results = [];
        var written = true;
        await foreach (var (result, report) in outcomes)
        {
            results.Add(result);
            string? path = null;
            try
            {
                path = report is not null && written && folders is not null ? await folders.Write(result, report) : null;
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // The verdicts are still printed.
                await console.Error.WriteLineAsync($"wall: the reports could not be written: {error.Message}");
                written = false;
            }

            await console.Output.WriteAsync(json ? "" : (results.Count > 1 ? "\n" : "") + TextSummary.Of(result, path));
        }

        if (json)
        {
            var document = new ResultDocument { FormatVersion = ContractsJson.FormatVersion, Walls = results };
            await console.Output.WriteAsync(JsonSerializer.Serialize(document, ContractsJson.Indented) + "\n");
        }
        else if (results.Count > 1)
        {
            var counts = results.CountBy(result => result.Status).OrderByDescending(count => count.Key);
            await console.Output.WriteAsync(
                $"\n{results.Count} walls: {string.Join(", ", counts.Select(count => $"{count.Value} {Numbers.Word(count.Key)}"))}\n");
        }

        return !written || results.Exists(result => result.Status == Status.Error) ? ExitCode.Fault
            : results.TrueForAll(result => result.Status == Status.Pass) ? ExitCode.AllPass
            : ExitCode.NotPassed;
    }
}
