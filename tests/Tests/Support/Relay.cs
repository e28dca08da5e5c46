using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace WallPlatform.Tests;

/// <summary>Stands on loopback between a service and one of the tests' own servers, so that the link can be cut.</summary>
internal sealed class Relay : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentDictionary<TcpClient, bool> open = [];
    private readonly Uri target;
    private volatile bool cut;

    public Relay(string address)
    {
        target = new Uri(address);
        listener.Start();
        Address = new UriBuilder(target) { Host = "127.0.0.1", Port = ((IPEndPoint)listener.LocalEndpoint).Port }.Uri.AbsoluteUri;
        _ = Accept();
    }

    public string Address { get; }

    public void Cut()
    {
        cut = true;
        foreach (var client in open.Keys)
        {
            client.Dispose();
        }
    }

    public void Mend() => cut = false;

    public void Dispose()
    {
        listener.Dispose();
        Cut();
    }

    private async Task Accept()
    {
        while (true)
        {
            _ = Carry(await listener.AcceptTcpClientAsync());
        }
    }

    private async Task Carry(TcpClient near)
    {
        using var _ = near;
        using var far = new TcpClient { NoDelay = true };
        (open[near], near.NoDelay) = (true, true);
        try
        {
            if (!cut)
            {
                await far.ConnectAsync(target.Host, target.Port);
                await Task.WhenAny(near.GetStream().CopyToAsync(far.GetStream()), far.GetStream().CopyToAsync(near.GetStream()));
            }
        }
        finally
        {
            open.TryRemove(near, out var _);
        }
    }
}
