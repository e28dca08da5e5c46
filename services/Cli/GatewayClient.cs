using System.Diagnostics;
using System.Net;
using System.Net.Http.Headers;
using System.Text.Json;
using WallPlatform.Contracts;
using WallPlatform.Gateway;

namespace WallPlatform.Cli;

/// <summary>
/// Calls the API. Once a server has answered, its restarts and busy spells are waited out, since every call can be repeated.
/// </summary>
internal sealed class GatewayClient(Uri address, string? key) : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = !address.IsLoopback, AllowAutoRedirect = false })
    {
        BaseAddress = new Uri($"{address.GetLeftPart(UriPartial.Path).TrimEnd('/')}{Api.Root}/"),
        Timeout = TimeSpan.FromMinutes(10),
        DefaultRequestHeaders = { Authorization = key is null ? null : new AuthenticationHeaderValue("Bearer", key) },
    };

    private volatile bool reached;

    public async Task<T> Json<T>(HttpMethod method, string path, byte[]? body, CancellationToken cancel) =>
        JsonSerializer.Deserialize<T>(await Bytes(method, path, body, cancel), ContractsJson.Compact)
        ?? throw new HttpRequestException("The server's answer is empty.");

    public async Task<byte[]> Bytes(HttpMethod method, string path, byte[]? body, CancellationToken cancel)
    {
        using var content = new MemoryStream();
        await Copy(method, path, body, content, cancel);
        return content.ToArray();
    }

    /// <param name="into">Emptied first, on each try.</param>
    public async Task Copy(HttpMethod method, string path, byte[]? body, Stream into, CancellationToken cancel)
    {
        var (start, once) = (Stopwatch.GetTimestamp(), Guid.NewGuid().ToString());
        while (true)
        {
            using var request = new HttpRequestMessage(method, path) { Headers = { { "Idempotency-Key", once } } };
            request.Content = body is null ? null : new ByteArrayContent(body) { Headers = { ContentType = new("application/json") } };
            var patient = Stopwatch.GetElapsedTime(start) < Patience;
            try
            {
                using var response = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancel);
                reached = true;
                if (response.IsSuccessStatusCode)
                {
                    into.SetLength(0);
                    await response.Content.CopyToAsync(into, cancel);
                    return;
                }

                if (!patient || response.StatusCode is not (HttpStatusCode.TooManyRequests or >= HttpStatusCode.BadGateway))
                {
                    var (status, detail) = ((int)response.StatusCode, Detail(await response.Content.ReadAsByteArrayAsync(cancel)));
                    throw new ProblemException(status, $"The server answered {status}. {detail}");
                }
            }
            catch (HttpRequestException error) when (!(reached && patient))
            {
                throw new HttpRequestException($"The server at {address.Authority} cannot be reached: {error.Message}", error);
            }
            catch (HttpRequestException)
            {
                // It answered before, so it is probably restarting.
            }

            await Task.Delay(TimeSpan.FromSeconds(1), cancel);
        }
    }

    public void Dispose() => http.Dispose();

    private static string Detail(byte[] problem)
    {
        try
        {
            var root = JsonSerializer.Deserialize<JsonElement>(problem);
            var errors = root.TryGetProperty("errors", out var list) ? list.EnumerateArray().ToList() : [];
            return root.GetProperty("detail")
                + string.Concat(errors.Select(error => $"\n{error.GetProperty("field")}: {error.GetProperty("cause")}"));
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException)
        {
            return "It does not seem to be a WallPlatform gateway.";
        }
    }
}
