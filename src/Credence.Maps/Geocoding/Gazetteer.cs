using Credence.Maps.Spatial;
using Credence.Maps.Storage;

namespace Credence.Maps.Geocoding;

/// <summary>
/// A house, or without a number a point of a street. Its parts are numbers of texts, with 0 for none.
/// </summary>
/// <param name="Point">Where it is.</param>
/// <param name="Street">The street's name, or that of a hamlet without streets.</param>
/// <param name="Number">As it is written.</param>
/// <param name="Postcode">Its postcode.</param>
/// <param name="City">The town in its postal address.</param>
/// <param name="Suburb">The part of that town.</param>
/// <param name="HasTwoNumbers">Whether its number is the town's and then the street's, as in Czechia.</param>
internal readonly record struct AddressPoint(
    Coordinate Point, int Street, int Number = 0, int Postcode = 0, int City = 0, int Suburb = 0, bool HasTwoNumbers =
        false);

/// <summary>Another name for a street, or one of the names of a town.</summary>
/// <param name="Text">The number of the name's text.</param>
/// <param name="Owner">The number of the street's usual name, or the index of the town.</param>
internal readonly record struct Alias(int Text, int Owner);

/// <summary>A named place or a district.</summary>
/// <param name="Name">The number of its usual name.</param>
/// <param name="Centre">Where a place is.</param>
/// <param name="Metres">How far a place of its kind may reach; 0 for a district.</param>
/// <param name="Level">A district's admin_level, from 2 for a country to 11; 0 for a place.</param>
/// <param name="FirstRing">Where its boundary begins among the rings.</param>
/// <param name="RingCount">0 for a place, and for a district that the edge of the extract cuts.</param>
internal readonly record struct Town(
    int Name, Coordinate Centre, int Metres, int Level, int FirstRing = 0, int RingCount = 0)
{
    public const int CityMetres = 20_000;

    public bool IsMunicipality => Level is 7 or 8;

    /// <summary>A country or a state, whose name says too little to confirm an address.</summary>
    public bool IsRegion => Level is > 0 and < 6;
}

internal readonly record struct Ring(int FirstPoint, int PointCount, BoundingBox Box);

/// <summary>All the addresses, street names and towns of an extract, as plain arrays.</summary>
/// <param name="Texts">Every name, number and postcode, once.</param>
/// <param name="Points">In the order of their streets.</param>
/// <param name="StreetAliases">Other names of streets.</param>
/// <param name="Towns">Places and districts.</param>
/// <param name="TownNames">All their names.</param>
/// <param name="Rings">The districts' boundaries.</param>
/// <param name="RingPoints">The points of those.</param>
internal sealed record Gazetteer(
    string[] Texts,
    AddressPoint[] Points,
    Alias[] StreetAliases,
    Town[] Towns,
    Alias[] TownNames,
    Ring[] Rings,
    Coordinate[] RingPoints) : IStorable<Gazetteer>
{
    public static Gazetteer Read(ArrayStream stream) => new(
        stream.ReadTexts(),
        stream.Read<AddressPoint>(),
        stream.Read<Alias>(),
        stream.Read<Town>(),
        stream.Read<Alias>(),
        stream.Read<Ring>(),
        stream.Read<Coordinate>());

    public void Write(ArrayStream stream)
    {
        stream.WriteTexts(Texts);
        stream.Write(Points);
        stream.Write(StreetAliases);
        stream.Write(Towns);
        stream.Write(TownNames);
        stream.Write(Rings);
        stream.Write(RingPoints);
    }

    /// <summary>All that a place may reach, or that a district encloses; empty for a district that is cut.</summary>
    public BoundingBox AreaOf(Town town) => town.Metres > 0
        ? BoundingBox.Around([town.Centre]).Widened(town.Metres)
        : Rings.Skip(town.FirstRing).Take(town.RingCount)
            .Aggregate(BoundingBox.Empty, (box, ring) => box.Union(ring.Box));

    public bool Encloses(Town district, Coordinate point)
    {
        bool inside = false;
        foreach (Ring ring in Rings.AsSpan(district.FirstRing, district.RingCount))
        {
            inside ^= ring.Box.Contains(point)
                && Polyline.Encloses(RingPoints.AsSpan(ring.FirstPoint, ring.PointCount), point);
        }

        return inside;
    }
}
