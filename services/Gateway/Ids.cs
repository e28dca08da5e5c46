using System.Security.Cryptography;

namespace WallPlatform.Gateway;

internal static class Ids
{
    /// <summary>An id that is the same whenever the content is.</summary>
    public static Guid From(byte[] content) => new(SHA256.HashData(content).AsSpan(0, 16));
}
