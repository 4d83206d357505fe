namespace Credence.Maps.Geocoding;

/// <summary>What the map says of an address lying in a typed town or postcode.</summary>
internal enum Evidence
{
    Against,

    /// <summary>Nothing speaks against it.</summary>
    None,

    For,
}
