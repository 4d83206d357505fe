using Credence.Formats;
using Credence.Maps.Pbf;
using Credence.Maps.Routing;
using Credence.Maps.Spatial;

namespace Credence.Maps.Areas;

/// <summary>Says in the user's terms which places a map does not serve.</summary>
internal sealed class Coverage(PbfFile file, RoadProfile profile, double snapMetres)
{
    private const int MostListed = 20;

    /// <summary>Whether the extract says that it ends too far from a place for any of its roads to serve it.</summary>
    public bool IsBeyond(NamedPoint place) => MetresOutside(place) > snapMetres;

    /// <summary>Why a place has no road; null if it has one.</summary>
    public string? Fault(NamedPoint place, RoadPosition? position) =>
        position?.Metres <= snapMetres ? null
        : MetresOutside(place) > 0 ? $"{place} lies {Length(MetresOutside(place))} outside the extract"
        : position is null ? $"{place} has no street for a {profile.Name} anywhere near"
        : $"{place} lies {Length(position.Metres)} from the nearest street that a {profile.Name} can reach";

    /// <summary>Places that are moved to a street in the extract, although their own may lie beyond its edge.</summary>
    public string? Warning(IEnumerable<(NamedPoint Place, RoadPosition? Position)> places) =>
        places.Where(each => MetresOutside(each.Place) > 0 && each.Position?.Metres > snapMetres / 10)
            .Select(each => each.Place.Id).ToArray() is { Length: > 0 } ids
            ? $"Just outside the extract, and served from the nearest street in it: {Wording.List(ids)}. "
                + "A larger extract would have the right streets."
            : null;

    /// <exception cref="InputException">There is a fault.</exception>
    public void Require(IEnumerable<string?> faults)
    {
        string[] found = [.. faults.OfType<string>()];
        if (found.Length == 0)
        {
            return;
        }

        string more =
            found.Length > MostListed ? FormattableString.Invariant($"; and {found.Length - MostListed} more") : "";
        string covers = file.Bounds is { } box
            ? $" This one covers lat {Span(box.South, box.North)} and lon {Span(box.West, box.East)}."
            : "";
        throw new InputException(
            file.Path,
            $"{string.Join("; ", found.Take(MostListed))}{more}. Check that lat and lon are right and not swapped, or "
            + $"download an extract that covers every place.{covers} If a place really is over "
            + $"{Wording.Exact(snapMetres)} m from a street, raise --snap.");
    }

    private static string Span(int from, int to) =>
        FormattableString.Invariant($"{from / Coordinate.PerDegree:0.###} to {to / Coordinate.PerDegree:0.###}");

    private static string Length(double metres) => metres < 10_000
        ? FormattableString.Invariant($"{metres:#,0} m")
        : FormattableString.Invariant($"{metres / 1000:#,0} km");

    private double MetresOutside(NamedPoint place) => file.Bounds?.MetresTo(Coordinate.Of(place.Point)) ?? 0;
}
