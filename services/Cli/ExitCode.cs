namespace WallPlatform.Cli;

internal enum ExitCode
{
    AllPass = 0,

    /// <summary>A wall fails a check or is incomplete.</summary>
    NotPassed = 1,
    BadInput = 2,
    Fault = 3,
}
