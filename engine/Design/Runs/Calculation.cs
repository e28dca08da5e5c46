using WallPlatform.Codes;
using WallPlatform.Contracts;

namespace WallPlatform.Design;

/// <summary>A result with the working behind it. Results are stored without working; it is traced again when someone reads it.</summary>
internal sealed record Calculation(WallResult Result, IReadOnlyList<Working> Working, IReadOnlyList<string> Assumptions, IDesignCode? Code)
{
    /// <summary>Checks the completed wall once more, tracing, so that every number in a report comes from one calculation.</summary>
    public static Calculation Trace(WallResult stored)
    {
        if (stored.Status == Status.Error)
        {
            return new Calculation(stored, [], [], null);
        }

        var mode = stored.Mode == Mode.Section ? Mode.Section : Mode.Check;
        var steps = new Steps(tracing: true);
        var traced = Results.Of(steps.TakeAll(new WallProgress { Index = 0, Mode = mode, Input = stored.Wall }));
        var result = traced with { Mode = stored.Mode, Cures = stored.Cures, Changes = stored.Changes, InputHash = stored.InputHash };
        if (stored.EngineVersion != traced.EngineVersion)
        {
            var note =
                $"This report was calculated by engine {traced.EngineVersion}; the stored result is from engine {stored.EngineVersion}.";
            result = result with { Warnings = [note, .. result.Warnings] };
        }

        if (result.Status == Status.Error)
        {
            return new Calculation(result, [], [], null);
        }

        var code = DesignCodes.Named(stored.Code);
        return new Calculation(result, steps.Working, [.. code.For(stored.Wall).Assumptions(mode)], code);
    }
}
