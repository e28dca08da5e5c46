using WallPlatform.Cli;

namespace WallPlatform.Tests;

internal static class WallCli
{
    public static async Task<(int Exit, string Output, string Errors)> Run(params string[] arguments)
    {
        var (output, errors) = (new StringWriter(), new StringWriter());
        var exit = await Commands.Run(arguments, output, errors);
        return (exit, output.ToString(), errors.ToString());
    }
}
