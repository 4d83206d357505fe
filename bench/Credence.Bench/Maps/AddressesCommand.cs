using System.CommandLine;
using Credence.Formats;
using Credence.Maps;
using Credence.Maps.Geocoding;
using Credence.Maps.Pbf;
using Credence.Maps.Spatial;

namespace Credence.Bench.Maps;

/// <summary>Retypes each of a map's own addresses, and sees where it lands.</summary>
internal static class AddressesCommand
{
    private const double RightMetres = 50;

    public static Command Create()
    {
        Argument<string[]> maps = new("maps");
        Option<int> misses = new("--misses") { Description = "List so many of each map's misses" };
        Command command = new("addresses", "A map's own addresses, as people type them") { maps, misses };
        command.SetAction(parsed => Run(parsed.GetRequiredValue(maps), parsed.GetValue(misses)));
        return command;
    }

    private static void Run(string[] maps, int misses)
    {
        Table table =
            new("Map", "Addresses", "Within 50 m", "Of those, warned", "Refused", "Off, warned", "Off, unwarned");
        foreach (string map in maps)
        {
            Trial[] trials = Try(map);
            table.Row(
                MapProblems.NameOf(map),
                $"{trials.Length}",
                $"{100.0 * trials.Count(trial => trial.IsRight) / trials.Length:F1}%",
                $"{trials.Count(trial => trial.IsRight && trial.Match.Warning is not null)}",
                $"{trials.Count(trial => trial.Match.Place is null)}",
                $"{trials.Count(trial => trial.Metres > RightMetres && trial.Match.Warning is not null)}",
                $"{trials.Count(trial => trial.Metres > RightMetres && trial.Match.Warning is null)}");
            foreach (Trial miss in trials.Where(trial => !trial.IsRight)
                .OrderBy(trial => trial.Match.Warning is not null).Take(misses))
            {
                Console.WriteLine($"  {miss.Typed}: {miss.Metres:F0} {miss.Match.Label} ({miss.Match.Warning}) "
                    + string.Join("; ", miss.Match.Candidates.Select(candidate => candidate.Label)));
            }
        }
    }

    /// <summary>
    /// A house with neither town nor postcode gets the town in which it lies, which its sender would know.
    /// </summary>
    private static Trial[] Try(string path)
    {
        using PbfFile file = new(path);
        Gazetteer gazetteer = GazetteerReader.Read(file, CancellationToken.None);
        (string[] texts, Localities localities, Typist typist) = (gazetteer.Texts, new(gazetteer), new(seed: 1));
        AddressPoint[] houses =
            [.. gazetteer.Points.Where(point => point.Number != 0)
                .OrderBy(house => (house.Point.Lat, house.Point.Lon))];
        string[] typed = Array.ConvertAll(houses, house => typist.Retype(
            texts[house.Street],
            texts[house.Number],
            texts[house.Postcode],
            house is { City: 0, Postcode: 0 } ? localities.TownOf(house) ?? "" : texts[house.City]));
        using StreetMap map = new(path);
        return
        [
            .. map.Locate(typed).Select((match, index) => new Trial(
                typed[index],
                match,
                match.Place is { } place
                    ? Coordinate.Of(GeoPoint.Of(place)!.Value).MetresTo(houses[index].Point)
                    : null)),
        ];
    }

    private sealed record Trial(string Typed, AddressMatch Match, double? Metres)
    {
        public bool IsRight => Metres <= RightMetres;
    }
}
