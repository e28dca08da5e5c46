using System.Globalization;
using WallPlatform.Contracts;

namespace WallPlatform.Cli;

/// <summary>One line that is redrawn on a terminal, and a plain line every few seconds anywhere else.</summary>
/// <param name="before">The walls that were done before this command started, which do not count towards its rate.</param>
internal sealed class ProgressBar(TextWriter output, bool terminal, int before)
{
    private const int Width = 24;

    private static readonly TimeSpan PlainInterval = TimeSpan.FromSeconds(5);

    private TimeSpan lastLine;
    private bool drawn;

    public void Show(StudyStatus study, TimeSpan elapsed)
    {
        if (!terminal && elapsed - lastLine < PlainInterval)
        {
            return;
        }

        var (share, rate) = ((double)study.WallsDone / study.WallCount, (study.WallsDone - before) / elapsed.TotalSeconds);
        var left = rate > 0 ? TimeSpan.FromSeconds(Math.Ceiling((study.WallCount - study.WallsDone) / rate)).ToString("c") : "?";
        var text = string.Create(
            CultureInfo.InvariantCulture,
            $"{study.WallsDone:N0} of {study.WallCount:N0} walls, {rate:N0}/s, {left} left");
        var filled = (int)(share * Width);
        output.Write(terminal ? $"\r[{new string('#', filled)}{new string('-', Width - filled)}] {text}   " : $"{text}\n");
        (lastLine, drawn) = (elapsed, terminal);
    }

    public void End() => output.Write(drawn ? "\n" : "");
}
