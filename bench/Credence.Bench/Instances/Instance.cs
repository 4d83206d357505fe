using System.Globalization;
using Credence.Formats;

namespace Credence.Bench.Instances;

/// <summary>A benchmark problem with its best known result, read by the conventions of its set.</summary>
/// <param name="Path">The problem file.</param>
/// <param name="BestCost">The best known cost, in the file's units.</param>
/// <param name="BestVehicles">The best known number of vehicles, where that comes first.</param>
internal sealed record Instance(string Path, double BestCost, int? BestVehicles)
{
    /// <summary>What the literature assumes of each set, by folder, beyond what its files say.</summary>
    private static readonly Dictionary<string, ReadOptions> Conventions = new()
    {
        ["cmt"] = new() { Round = Rounding.None },
        ["homberger"] = new() { Round = Rounding.Dimacs },
        ["vidal-mdvrptw"] = new() { Round = Rounding.None },
        ["salhi-nagy"] = new() { Vehicles = VehicleType.Unlimited },
        ["wang-chen"] = new() { Vehicles = VehicleType.Unlimited },
    };

    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    /// <summary>The problems that a folder's best-known.csv (instance, vehicles, cost) lists.</summary>
    public static IEnumerable<Instance> In(string folder)
    {
        string list = System.IO.Path.Combine(folder, "best-known.csv");
        if (!File.Exists(list))
        {
            throw new InputException(
                list, "there is no such file; give a folder with problems and their best known results.");
        }

        // Dethloff's matrices are 10,000 times the distances that the literature reports.
        double scale = new DirectoryInfo(folder).Name == "dethloff" ? 10_000 : 1;
        return
            from line in File.ReadLines(list).Skip(1)
            let cells = line.Split(',')
            select new Instance(
                Directory.GetFiles(folder, cells[0] + ".*")
                    .FirstOrDefault(file => !file.EndsWith(".sol", StringComparison.Ordinal))
                    ?? throw new InputException(
                        list, $"\"{cells[0]}\" has no file beside it; add one, or remove the line."),
                scale * double.Parse(cells[2], CultureInfo.InvariantCulture),
                cells[1] == "" ? null : int.Parse(cells[1], CultureInfo.InvariantCulture));
    }

    /// <summary>Reads any problem file, by the conventions of the set whose folder it is in.</summary>
    public static Problem Read(string path, bool endAnywhere = false)
    {
        ReadOptions options = Conventions.GetValueOrDefault(new FileInfo(path).Directory?.Name ?? "")
            ?? new ReadOptions();
        return ProblemFile.Read(path, options with { EndAnywhere = endAnywhere });
    }

    public Problem Read(bool endAnywhere = false)
    {
        Problem problem = Read(Path, endAnywhere);
        return BestVehicles is null ? problem : problem with { Objective = Objective.Vehicles };
    }

    /// <summary>How far a cost lies above the best known, in percent.</summary>
    public double GapOf(double cost) => (100 * cost / BestCost) - 100;
}
