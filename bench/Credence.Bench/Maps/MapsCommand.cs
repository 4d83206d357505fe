using System.CommandLine;

namespace Credence.Bench.Maps;

/// <summary>The figures of the manual's page on maps.</summary>
internal static class MapsCommand
{
    public static Command Create() => new("maps", "Roads and addresses from OpenStreetMap extracts")
    {
        AccuracyCommand.Create(), AddressesCommand.Create(), PlacesCommand.Create(), StartCommand.Create(),
        GenerateCommand.Create(),
    };
}
