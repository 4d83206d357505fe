namespace Credence.Formats;

/// <summary>The user's tile server. Text after a # in its address is the credit that the map shows.</summary>
internal sealed class BaseMap
{
    private static readonly string[] OpenStreetMapDomains = ["openstreetmap.org", "osm.org"];

    public BaseMap(string tiles)
    {
        string[] parts = tiles.Split('#', 2);
        Uri server = new(parts[0]);
        Address = parts[0];
        IsOpenStreetMap = OpenStreetMapDomains.Any(
            domain => $".{server.Host.TrimEnd('.')}".EndsWith($".{domain}", StringComparison.Ordinal));
        Credit = parts is [_, { Length: > 0 } credit] ? Uri.UnescapeDataString(credit)
            : IsOpenStreetMap ? null
            : $"Map: {server.Host}";

        // A policy has no way to name an IPv6 address.
        Source = server.HostNameType == UriHostNameType.IPv6
            ? $"{server.Scheme}:"
            : $"{server.Scheme}://{server.IdnHost}{(server.IsDefaultPort ? "" : $":{server.Port}")}";
    }

    /// <summary>With {z}, {x} and {y} still to be filled in.</summary>
    public string Address { get; }

    /// <summary>Whether these are OpenStreetMap's own tiles, which need a Referer and their own credit line.</summary>
    public bool IsOpenStreetMap { get; }

    public string? Credit { get; }

    /// <summary>The server, as a content security policy names it.</summary>
    public string Source { get; }
}
