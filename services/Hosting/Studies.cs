using WallPlatform.Contracts;
using WallPlatform.Storage;

namespace WallPlatform.Hosting;

/// <summary>What a user can do to a study. As with <see cref="Runs"/>, each takes effect in the store.</summary>
internal sealed class Studies(Store store, Runs runs)
{
    /// <returns>The new study, or the one that already has its id.</returns>
    public async Task<StudyStatus> Submit(StudyStatus status, byte[] definition, CancellationToken cancel)
    {
        if (!await store.InsertStudy(new StoredStudy { Status = status, IsOpen = true }, definition, cancel))
        {
            return (await store.FindStudy(status.Id, cancel))?.Status ?? await Submit(status, definition, cancel);
        }

        await runs.Prompt(new AdvanceStudy { StudyId = status.Id });
        return status;
    }

    /// <summary>No more runs are started. Those in flight finish, and count if the study is resumed.</summary>
    public async Task<StudyStatus?> Cancel(Guid id, CancellationToken cancel) =>
        (await Change(id, StudyState.Cancelled, state => state == StudyState.Running, cancel))?.Status;

    /// <summary>Takes up every unfinished run at its last saved step, whether it failed or only lost its messages.</summary>
    public async Task<StudyStatus?> Resume(Guid id, CancellationToken cancel)
    {
        if (await store.FindStudy(id, cancel) is not { } study)
        {
            return null;
        }

        // The runs first, or the study would fail again on the same one.
        for (var number = study.Settled; number < study.Dispatched; number++)
        {
            await runs.Retry(study.RunId(number), cancel, evenIfRunning: true);
        }

        var resumed = await Change(id, StudyState.Running, state => state is StudyState.Failed or StudyState.Cancelled, cancel);
        await runs.Prompt(new AdvanceStudy { StudyId = id });
        return resumed?.Status;
    }

    /// <summary>For a process with no sweeper: does for one study what a sweep would.</summary>
    public async Task Remind(Guid id, DateTimeOffset now, CancellationToken cancel)
    {
        foreach (var run in (await store.OverdueRuns(now, 500, cancel)).Where(run => run.StudyId == id))
        {
            await runs.Remind(run, cancel);
        }

        await runs.Prompt(new AdvanceStudy { StudyId = id });
    }

    private async Task<StoredStudy?> Change(Guid id, StudyState state, Func<StudyState, bool> from, CancellationToken cancel)
    {
        while (await store.FindStudy(id, cancel) is { } study)
        {
            var changed = study with { Status = study.Status with { State = state, Error = null }, IsOpen = state == StudyState.Running };
            if (!from(study.Status.State))
            {
                return study;
            }

            if (await store.UpdateStudy(changed, cancel))
            {
                return changed;
            }
        }

        return null;
    }
}
