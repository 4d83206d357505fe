using System.CommandLine;
using System.IO.Enumeration;

namespace Credence.Bench.Instances;

/// <summary>The flags that choose benchmark problems, and how often each is solved.</summary>
internal sealed class InstanceFlags
{
    private readonly Argument<string[]> folders = new("folders")
    {
        Description = "Folders of problems, each with a best-known.csv",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<int> seeds =
        new("--seeds") { Description = "Runs of each problem, with seeds from 1", DefaultValueFactory = _ => 1 };
    private readonly Option<string> only =
        new("--only") { Description = "Names to run, such as p01,pr*", DefaultValueFactory = _ => "*" };

    public InstanceFlags(Command command)
    {
        command.Arguments.Add(folders);
        command.Options.Add(seeds);
        command.Options.Add(only);
    }

    public string[] Folders(ParseResult parsed) => parsed.GetRequiredValue(folders);

    public int Seeds(ParseResult parsed) => Require.AtLeastOne(parsed.GetValue(seeds), seeds.Name);

    public IEnumerable<Instance> In(string folder, ParseResult parsed)
    {
        string[] patterns = parsed.GetRequiredValue(only).Split(',');
        return Instance.In(folder).Where(
            instance => patterns.Any(pattern => FileSystemName.MatchesSimpleExpression(pattern, instance.Name)));
    }
}
