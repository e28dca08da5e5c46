using System.CommandLine;
using WallPlatform.Hosting;

namespace WallPlatform.Cli;

/// <summary>Where a command's work is done: on a server, or in this process.</summary>
internal static class Destination
{
    public static Option<string?> Data { get; } = new("--data") { Description = "The folder of the embedded store.", HelpName = "DIR" };

    public static Option<string?> Server { get; } =
        new("--server") { Description = "Submit to this gateway, with the key in WALL_API_KEY if it needs one.", HelpName = "URL" };

    public static async Task<IRunner> Open(ParseResult parsed, CancellationToken cancel) => parsed.GetValue(Server) switch
    {
        null => await Embedded.Start(new Settings { Store = Settings.EmbeddedStore(parsed.GetValue(Data)) }, cancel),
        var url when Uri.TryCreate(url, UriKind.Absolute, out var address) && address.Scheme is "http" or "https" =>
            new Remote(new GatewayClient(address, Settings.Variable("WALL_API_KEY"))),
        _ => throw new SettingsException("--server must be an address such as http://127.0.0.1:5080."),
    };
}
