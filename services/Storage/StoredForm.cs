using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Serialization;
using WallPlatform.Contracts;

namespace WallPlatform.Storage;

/// <summary>The bytes that both databases hold: a run's header as JSON, and everything large as JSON or HTML under Brotli.</summary>
internal static class StoredForm
{
    public const int FormatVersion = 1;

    public static string Header(Run run) => JsonSerializer.Serialize(
        new RunHeader(
            FormatVersion,
            JsonSerializer.SerializeToElement(run.Status, ContractsJson.Compact),
            run.Reports,
            run.Fingerprint,
            run.Trace,
            run.Attempt),
        StorageJsonContext.Default.RunHeader);

    public static byte[]? Payload(Run run) =>
        run.Walls is null ? null : Pack(JsonSerializer.SerializeToUtf8Bytes(run.Walls, ContractsJson.Compact));

    public static Run Run(string header, byte[]? payload, int version, long? deadlineMilliseconds)
    {
        var stored = JsonSerializer.Deserialize(header, StorageJsonContext.Default.RunHeader)
            ?? throw new StoreException("A stored run is empty.");
        RequireKnown(stored.FormatVersion, "A stored run");
        return new Run
        {
            Status = stored.Status.Deserialize<RunStatus>(ContractsJson.Compact)
                ?? throw new StoreException("A stored run has no status."),
            Reports = stored.Reports,
            Fingerprint = stored.Fingerprint,
            Trace = stored.Trace,
            Attempt = stored.Attempt,
            Deadline = deadlineMilliseconds is { } deadline ? DateTimeOffset.FromUnixTimeMilliseconds(deadline) : null,
            Version = version,
            Walls = payload is null
                ? null
                : JsonSerializer.Deserialize<IReadOnlyList<WallProgress>>(Unpack(payload), ContractsJson.Compact),
        };
    }

    public static void RequireKnown(long formatVersion, string what)
    {
        if (formatVersion > FormatVersion)
        {
            throw new StoreException(
                $"{what} has format version {formatVersion}, and this release reads up to {FormatVersion}. "
                    + "It has not been touched; use a newer release.");
        }
    }

    public static byte[] Pack(byte[] bytes)
    {
        var packed = new byte[BrotliEncoder.GetMaxCompressedLength(bytes.Length)];
        return BrotliEncoder.TryCompress(bytes, packed, out var length, quality: 1, window: 22)
            ? packed[..length]
            : throw new StoreException("A document could not be compressed.");
    }

    public static byte[] Unpack(byte[] packed)
    {
        using var source = new BrotliStream(new MemoryStream(packed), CompressionMode.Decompress);
        using var bytes = new MemoryStream(8 * packed.Length);
        source.CopyTo(bytes);
        return bytes.ToArray();
    }
}

internal sealed record RunHeader(int FormatVersion, JsonElement Status, bool Reports, string? Fingerprint, string? Trace, int Attempt);

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
[JsonSerializable(typeof(RunHeader))]
internal sealed partial class StorageJsonContext : JsonSerializerContext;
