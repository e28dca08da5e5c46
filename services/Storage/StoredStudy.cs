using WallPlatform.Contracts;

namespace WallPlatform.Storage;

/// <summary>A study as it is stored, apart from its definition. Its runs are numbered from 0, and found by that number.</summary>
internal sealed record StoredStudy
{
    public required StudyStatus Status { get; init; }

    /// <summary>How many runs have been started.</summary>
    public int Dispatched { get; init; }

    /// <summary>Whether anything is still owed, the announcement of its completion included.</summary>
    public bool IsOpen { get; init; }

    public int Version { get; init; }

    public Guid Id => Status.Id;

    public int RunCount => Runs(Status.WallCount);

    /// <summary>How many runs, from the first, are known to be completed.</summary>
    public int Settled => Runs(Status.WallsDone);

    /// <summary>A study's runs share the first 24 digits of its id.</summary>
    public static string RunPrefix(Guid studyId) => $"{studyId:N}"[..24];

    public Guid RunId(int number) => Guid.Parse($"{RunPrefix(Id)}{number:x8}");

    private int Runs(int walls) => (walls + Status.BatchSize - 1) / Status.BatchSize;
}
