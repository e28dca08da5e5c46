using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace WallPlatform.Tests;

/// <summary>What the tests need of the machine that they run on.</summary>
internal static class Machine
{
    public static bool UsesContainers => Environment.GetEnvironmentVariable("WALL_TEST_CONTAINERS") == "1";

    public static CancellationToken Cancel => TestContext.Current.CancellationToken;

    /// <summary>On a developer's machine a missing tool skips its tests. In CI it fails them.</summary>
    public static void Need(bool present, string what)
    {
        Assert.True(present || Environment.GetEnvironmentVariable("CI") is null or "" or "false", $"CI needs {what}.");
        Assert.SkipUnless(present, $"Needs {what}: run infra/setup.sh as root.");
    }

    public static bool Has(string command) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Any(folder => File.Exists(Path.Combine(folder, command)));

    /// <summary>The first of some free ports in a row, below the range that the system hands out to clients.</summary>
    public static int FreePorts(int count)
    {
        while (true)
        {
            var first = Random.Shared.Next(20000, 32000);
            try
            {
                for (var port = first; port < first + count; port++)
                {
                    using var listener = new TcpListener(IPAddress.Loopback, port);
                    listener.Start();
                }

                return first;
            }
            catch (SocketException)
            {
                // Taken: draw again.
            }
        }
    }

    /// <summary>A command's start, with none of the settings of whoever runs the tests.</summary>
    public static ProcessStartInfo Command(
        string file,
        IEnumerable<string> arguments,
        params IEnumerable<(string Name, string? Value)> variables)
    {
        var start = new ProcessStartInfo(file, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = Walls.Root,
        };
        foreach (var name in start.Environment.Keys.Where(name => name.Split('_')[0] is "WALL" or "OTEL" or "ASPNETCORE").ToList())
        {
            start.Environment.Remove(name);
        }

        foreach (var (name, value) in variables)
        {
            start.Environment[name] = value;
        }

        return start;
    }

    public static async Task<(int Exit, string Output)> Run(ProcessStartInfo start)
    {
        using var process = Process.Start(start)!;
        var output = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return (process.ExitCode, string.Concat(output));
    }

    /// <summary>Waits for something that must come. The limit only stops a hang; it is not a test of speed.</summary>
    public static async Task Until(Func<Task<bool>> done, Func<string> what)
    {
        for (var start = Stopwatch.GetTimestamp(); !await done(); await Task.Delay(50, Cancel))
        {
            if (Stopwatch.GetElapsedTime(start) > TimeSpan.FromMinutes(3))
            {
                Assert.Fail($"Gave up waiting for {what()}");
            }
        }
    }
}
