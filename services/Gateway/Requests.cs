using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace WallPlatform.Gateway;

/// <summary>What the routes take from a request, within the stated limits.</summary>
internal static class Requests
{
    public const int MaxBodyBytes = 8 << 20;

    private const int MaxWaitSeconds = 300;
    private const int MaxKeyLength = 200;

    public static async Task<byte[]> Body(HttpRequest request)
    {
        if (request.HttpContext.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } limit)
        {
            limit.MaxRequestBodySize = MaxBodyBytes;
        }

        using var body = new MemoryStream();
        await request.Body.CopyToAsync(body, request.HttpContext.RequestAborted);
        return body.ToArray();
    }

    public static TimeSpan Wait(int? seconds) => seconds is null or (>= 0 and <= MaxWaitSeconds)
        ? TimeSpan.FromSeconds(seconds ?? 0)
        : throw new ProblemException(400, $"wait must be from 0 to {MaxWaitSeconds} seconds.");

    public static int Limit(int? limit, int usual, int most) => limit is null || (limit >= 1 && limit <= most)
        ? limit ?? usual
        : throw new ProblemException(400, $"limit must be from 1 to {most}.");

    /// <summary>The id that an idempotency key stands for. The store's refusal of a second such id is all the locking needed.</summary>
    public static Guid? IdOf(string? key) => key is null ? null
        : key.Length is > 0 and <= MaxKeyLength ? new Guid(SHA256.HashData(Encoding.UTF8.GetBytes(key)).AsSpan(0, 16))
        : throw new ProblemException(400, $"Idempotency-Key must have 1 to {MaxKeyLength} characters.");

    public static string Fingerprint(string options, byte[] body) => $"{options} {Convert.ToHexStringLower(SHA256.HashData(body))}";

    public static void RequireSame(string? stored, string fingerprint)
    {
        if (stored != fingerprint)
        {
            throw new ProblemException(422, "This Idempotency-Key has been used for a different request.");
        }
    }
}
