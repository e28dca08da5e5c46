using System.Collections.Concurrent;
using System.Diagnostics;

namespace WallPlatform.Tests;

/// <summary>
/// One of the product's executables, as its own process on a fixed port of loopback, which can be killed and started again.
/// </summary>
internal sealed class ServiceProcess(string project, IEnumerable<(string Name, string? Value)> variables, params string[] arguments)
    : IDisposable
{
    private readonly ConcurrentQueue<string> log = [];
    private Process? process;

    public string Project => project;

    public string Address { get; } = $"http://127.0.0.1:{Machine.FreePorts(1)}";

    public string Log => string.Join('\n', log);

    public int Id => process?.Id ?? 0;

    /// <summary>The built program of a project, in the configuration of these tests.</summary>
    public static string Program(string project)
    {
        var own = new DirectoryInfo(AppContext.BaseDirectory);
        return Path.Combine(
            own.Parent!.Parent!.FullName,
            $"WallPlatform.{project}",
            own.Name,
            project == "Cli" ? "wall.dll" : $"WallPlatform.{project}.dll");
    }

    public void Start()
    {
        process = Process.Start(Machine.Command("dotnet", [Program(project), .. arguments], [.. variables, ("ASPNETCORE_URLS", Address)]))!;
        process.OutputDataReceived += (_, line) => log.Enqueue(line.Data ?? "");
        process.ErrorDataReceived += (_, line) => log.Enqueue(line.Data ?? "");
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public async Task Is(string health)
    {
        using var client = Http.Client(Address);
        await Machine.Until(
            async () => process!.HasExited || await client.Answers($"/health/{health}"),
            () => $"{project} to be {health}:\n{Log}");
        Assert.False(process!.HasExited, Log);
    }

    /// <summary>SIGTERM.</summary>
    public async Task<int> Stop()
    {
        await Machine.Run(Machine.Command("bash", ["-c", $"kill -TERM {Id}"]));
        await process!.WaitForExitAsync();
        return process.ExitCode;
    }

    /// <summary>SIGKILL.</summary>
    public void Dispose()
    {
        process?.Kill();
        process?.WaitForExit();
        process?.Dispose();
        process = null;
    }
}
