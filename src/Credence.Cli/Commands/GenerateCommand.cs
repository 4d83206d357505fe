using System.CommandLine;
using Credence.Cli.Flags;
using Credence.Cli.Terminal;
using Credence.Formats;
using Credence.Methods;

namespace Credence.Cli.Commands;

/// <summary><c>credence generate</c>: makes a seeded test problem.</summary>
internal sealed class GenerateCommand : Subcommand
{
    private readonly Argument<string?> kind = new("kind")
    {
        Description = "nadizadeh, saffarian, chen-wang, mirabi or lifelike",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Argument<string[]> sources = new("source")
    {
        Description = "The problem file to start from; for saffarian, one for each period",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<NadizadehSize?> size = Flag.Of(
        "--size",
        "depots x stops",
        "For nadizadeh: 2x30, 4x50 or 10x100 [default: 2x30]",
        "give 2x30, 4x50 or 10x100",
        text => text.ToLowerInvariant().Replace('×', 'x') switch
        {
            "2x30" => NadizadehSize.Small,
            "4x50" => NadizadehSize.Medium,
            "10x100" => NadizadehSize.Large,
            _ => (NadizadehSize?)null,
        });

    private readonly Option<long?> stops =
        Flag.Whole("--stops", "For lifelike: how many stops [default: 100]", 1, Limits.Stops);
    private readonly Option<long?> customers =
        Flag.Whole("--customers", "For chen-wang: take only the first so many", 1, Limits.Stops);

    private readonly Option<double?> penalty = Flag.Number(
        "--penalty",
        "cost",
        "For mirabi: the cost of a minute early or late [default: 1]",
        cost => cost >= 0 && cost <= Limits.Number,
        "give a number, 0 or more");

    private readonly RunFlags runFlags = new();
    private readonly OutputFlags outputFlags = new(OutputFlags.ForProblem);

    public GenerateCommand()
        : base("generate", "Make a test problem: one of a paper's, or a lifelike one of any size")
    {
        Add(kind);
        Add(sources);
        AddOptions(outputFlags);
        Array.ForEach<Option>([runFlags.SeedOption, size, stops, customers, penalty], Add);
    }

    public override IReadOnlyList<Example> Examples =>
    [
        new("Make a day of 500 deliveries", "generate lifelike --stops 500 -o day.json"),
        new("Make one of Nadizadeh's problems", "generate nadizadeh --size 4x50 --seed 3 -o bottles.json"),
        new("Turn two of Cordeau's files into two periods", "generate saffarian p01.txt p02.txt -o relief.json"),
    ];

    public override ExitCode Run(ParseResult parsed, ProcessContext process)
    {
        string[] paths = parsed.GetValue(sources) ?? [];
        OutputOptions output = outputFlags.Read(parsed);
        OverwriteGuard.Require(output, paths.Select(path => new InputSource(path)));
        output.EnsureWritable(ProblemFile.EnsureWritable);
        Problem problem = Generate(parsed, paths, runFlags.Seed(parsed));
        return ResultPrinter.Print(ProblemOutput.Write(problem, output), output, process);
    }

    private Problem Generate(ParseResult parsed, string[] paths, int seed)
    {
        string? name = parsed.GetValue(kind)?.ToLowerInvariant();
        switch (name)
        {
            case "nadizadeh":
                ReadSources(size, mostSources: 0);
                return ProblemGenerator.Nadizadeh(parsed.GetValue(size) ?? NadizadehSize.Small, seed);
            case "saffarian":
                return ProblemGenerator.Saffarian(ReadSources(null, mostSources: Limits.Periods), seed);
            case "chen-wang":
                return ProblemGenerator.ChenWang(
                    ReadSources(customers, mostSources: 1)[0], (int?)parsed.GetValue(customers), seed);
            case "mirabi":
                return ProblemGenerator.Mirabi(
                    ReadSources(penalty, mostSources: 1)[0], parsed.GetValue(penalty) ?? 1, seed);
            case "lifelike":
                ReadSources(stops, mostSources: 0);
                return ProblemGenerator.Lifelike((int)(parsed.GetValue(stops) ?? 100), seed);
            default:
                string fault = name is null ? "the kind of problem is missing" : $"\"{name}\" is not a kind of problem";
                throw new InputException("", $"{fault}; give {kind.Description}.");
        }

        // Refuses what this kind would otherwise ignore, and reads its sources.
        Problem[] ReadSources(Option? own, int mostSources)
        {
            Option[] flags = [size, stops, customers, penalty];
            if (Array.Find(flags, flag => flag != own && parsed.GetResult(flag) is not null) is { } foreign)
            {
                throw new InputException(foreign.Name, $"it does not apply to {name}; leave it out.");
            }

            if (paths.Length > mostSources)
            {
                throw new InputException(paths[mostSources], $"{name} has no use for this file; leave it out.");
            }

            return paths.Length > 0 || mostSources == 0
                ? Array.ConvertAll(paths, path => ProblemFile.Read(path))
                : throw new InputException("", $"{name} needs a problem file to start from; name one.");
        }
    }
}
