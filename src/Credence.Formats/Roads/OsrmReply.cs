using System.Net;
using System.Text.Json;

namespace Credence.Formats;

/// <summary>How OSRM took a request.</summary>
internal enum OsrmCode
{
    Ok,

    /// <summary>It has too many points.</summary>
    TooBig,

    /// <summary>One of its points has no road near it.</summary>
    NoSegment,

    /// <summary>No road joins two of its points.</summary>
    NoRoute,
}

/// <summary>An answer that OSRM may give to a sound request.</summary>
internal sealed class OsrmReply(string server, OsrmCode code, JsonElement body)
{
    public OsrmCode Code => code;

    /// <exception cref="IOException">The answer is of any other kind.</exception>
    public static OsrmReply Of(string server, HttpStatusCode status, byte[] bytes)
    {
        // This one comes from a proxy before the server, and has the same cure as TooBig.
        if (status == HttpStatusCode.RequestUriTooLong)
        {
            return new OsrmReply(server, OsrmCode.TooBig, default);
        }

        JsonElement body = Parse(bytes);
        return new OsrmReply(server, TextOf(body, "code") switch
        {
            "Ok" => OsrmCode.Ok,
            "TooBig" => OsrmCode.TooBig,
            "NoSegment" => OsrmCode.NoSegment,
            "NoRoute" or "NoTable" => OsrmCode.NoRoute,
            null => throw new IOException(
                $"{server} answered HTTP {status:D}, and not as OSRM does; check the address, and any key in it."),
            string other => throw new IOException(
                $"the OSRM server at {server} answered {Spelling.Excerpt(other)}, "
                + $"{Spelling.Quote(TextOf(body, "message") ?? "")}; check that the address ends before /table or "
                + "/route, and that the server is up to date."),
        }, body);
    }

    /// <summary>A list that must have so many entries.</summary>
    public static JsonElement[] Items(JsonElement list, int count) =>
        list.GetArrayLength() == count ? [.. list.EnumerateArray()] : throw new FormatException();

    /// <summary>Reads a part of the body, which may turn out to have any shape.</summary>
    /// <exception cref="IOException">The part is missing or malformed.</exception>
    public T Read<T>(string key, Func<JsonElement, T> read)
    {
        try
        {
            return read(body.GetProperty(key));
        }
        catch (Exception error) when (error is KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw Unusable($"sent no usable \"{key}\"; check that it is OSRM, and up to date.");
        }
    }

    /// <summary>The failure for a request that is too big and cannot be split.</summary>
    public IOException TooBigAtAnySize() =>
        Unusable("finds even two points too many; raise its --max-table-size and --max-viaroute-size.");

    private static JsonElement Parse(byte[] bytes)
    {
        try
        {
            return JsonElement.Parse(bytes);
        }
        catch (JsonException)
        {
            return default;
        }
    }

    private static string? TextOf(JsonElement body, string key) =>
        body.ValueKind == JsonValueKind.Object && body.TryGetProperty(key, out JsonElement value)
            ? value.ToString()
            : null;

    private IOException Unusable(string reason) => new($"the OSRM server at {server} {reason}");
}
