using WallPlatform.Contracts;

namespace WallPlatform.Design;

/// <summary>The engine as a library: the steps that the services take, in one call, with the same result and no bus.</summary>
public static class WallEngine
{
    public static string Version { get; } = typeof(WallEngine).Assembly.GetName().Version?.ToString(3) ?? "";

    /// <summary>Changes whenever the engine's code does, even within a version.</summary>
    internal static string Build { get; } = string.Concat(
        new[] { typeof(WallEngine), typeof(Codes.Sheet), typeof(Mechanics.Outline), typeof(Input.WallFile), typeof(Wall) }
            .Select(type => type.Module.ModuleVersionId));

    /// <summary>A wall that is invalid, or whose calculation fails, comes back with the status <c>error</c> and the reason.</summary>
    public static WallResult Run(Wall wall, Mode mode) =>
        Results.Of(new Steps().TakeAll(new WallProgress { Index = 0, Mode = mode, Input = wall }));
}
