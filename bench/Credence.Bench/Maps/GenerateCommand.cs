using System.CommandLine;
using Credence.Fixtures.Maps;

namespace Credence.Bench.Maps;

/// <summary>
/// Writes a large map: a grid of streets 200 m apart, with bends, main roads and a house in each block.
/// </summary>
internal static class GenerateCommand
{
    /// <summary>A junction, two bends on each of the two streets that leave it, and a house's four corners.</summary>
    private const int NodesPerCell = 9;

    private const int CellsPerWay = 5;
    private const int CellsPerTown = 25;
    private const double CellDegrees = 0.0018;
    private const int BlockSize = 8000;

    private static readonly (double East, double North)[] Offsets =
    [
        (0, 0), (0.33, 0.03), (0.67, -0.03), (0.03, 0.33), (-0.03, 0.67),
        (0.2, 0.1), (0.3, 0.1), (0.3, 0.2), (0.2, 0.2),
    ];

    public static Command Create()
    {
        Argument<string> file = new("file");
        Option<int> nodes = new("--nodes") { DefaultValueFactory = _ => 10_000_000 };
        Command command = new("generate", "A map of any size") { file, nodes };
        command.SetAction(parsed => Write(parsed.GetRequiredValue(file), parsed.GetValue(nodes)));
        return command;
    }

    private static void Write(string path, int nodes)
    {
        int side = (int)Math.Ceiling(Math.Sqrt((double)nodes / NodesPerCell));
        IEnumerable<(int X, int Y)> cells = Enumerable.Range(0, side * side).Select(cell => (cell % side, cell / side));
        using FileStream file = File.Create(path);
        PbfWriter writer = new(file);
        writer.Header((0, 0, side * CellDegrees, side * CellDegrees));
        foreach (MapNode[] block in cells.SelectMany(cell => Offsets.Select((offset, index) => new MapNode(
            Id(cell.X, cell.Y, index), (cell.Y + offset.North) * CellDegrees, (cell.X + offset.East) * CellDegrees)))
                .Chunk(BlockSize))
        {
            writer.Nodes(block);
        }

        foreach (MapWay[] block in cells.SelectMany(WaysOf).Chunk(BlockSize))
        {
            writer.Ways(block);
        }

        long Id(int x, int y, int index) => 1 + ((((long)y * side) + x) * NodesPerCell) + index;

        IEnumerable<MapWay> WaysOf((int X, int Y) cell)
        {
            (int x, int y) = cell;
            yield return new MapWay(
                Id(x, y, 0),
                [Id(x, y, 5), Id(x, y, 6), Id(x, y, 7), Id(x, y, 8), Id(x, y, 5)],
                "building=yes", $"addr:street=Street {y}", $"addr:housenumber={x + 1}",
                $"addr:postcode={10_000 + (y / CellsPerTown * 100) + (x / CellsPerTown)}");
            if (x % CellsPerWay == 0 && x + CellsPerWay < side)
            {
                yield return Street(
                    Id(x, y, 1), y, "Street", step => [Id(x + step, y, 0), Id(x + step, y, 1), Id(x + step, y, 2)]);
            }

            if (y % CellsPerWay == 0 && y + CellsPerWay < side)
            {
                yield return Street(
                    Id(x, y, 2), x, "Avenue", step => [Id(x, y + step, 0), Id(x, y + step, 3), Id(x, y + step, 4)]);
            }
        }
    }

    private static MapWay Street(long id, int line, string name, Func<int, long[]> nodesOf) => new(
        id,
        [.. Enumerable.Range(0, CellsPerWay + 1).SelectMany(nodesOf).SkipLast(2)],
        $"highway={(line % 100 == 0 ? "trunk" : line % 10 == 0 ? "secondary" : "residential")}",
        $"name={name} {line}");
}
