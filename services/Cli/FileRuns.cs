using System.Runtime.CompilerServices;
using WallPlatform.Contracts;
using WallPlatform.Hosting;

namespace WallPlatform.Cli;

/// <summary>Cuts a file's walls into runs, keeps a few in flight, and gives the walls back in the file's order.</summary>
internal static class FileRuns
{
    private const int WallsPerRun = 50;

    private const int ItemsPerRun = 10_000;

    private const int RunsInFlight = 4;

    public static async IAsyncEnumerable<Outcome> Run(
        IRunner runner, Mode mode, IReadOnlyList<Wall> walls, bool reports, [EnumeratorCancellation] CancellationToken cancel)
    {
        Queue<Task<IReadOnlyList<Outcome>>> running = [];
        using var batches = Cut(walls).GetEnumerator();
        do
        {
            while (running.Count < RunsInFlight && batches.MoveNext())
            {
                running.Enqueue(runner.Run(new Submission(mode, batches.Current, reports), cancel));
            }

            foreach (var outcome in await running.Dequeue())
            {
                yield return outcome;
            }
        }
        while (running.Count > 0);
    }

    private static IEnumerable<List<Wall>> Cut(IReadOnlyList<Wall> walls)
    {
        List<Wall> batch = [];
        var items = 0;
        foreach (var wall in walls)
        {
            var size = Submission.Size(wall);
            if (batch.Count == WallsPerRun || (batch.Count > 0 && items + size > ItemsPerRun))
            {
                yield return batch;
                (batch, items) = ([], 0);
            }

            batch.Add(wall);
            items += size;
        }

        yield return batch;
    }
}
