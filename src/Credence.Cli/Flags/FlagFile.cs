using System.CommandLine;
using System.CommandLine.Parsing;
using Credence.Formats;

namespace Credence.Cli.Flags;

/// <summary><c>--flags FILE</c>: flags that are kept in a file. Those on the command line overrule them.</summary>
internal sealed class FlagFile : IFlagGroup
{
    private readonly Option<string[]> files = new("--flags")
    {
        HelpName = "file",
        Description = "Read more flags from a text file, one a line. May be repeated",
    };

    public IEnumerable<Option> Options => [files];

    /// <summary>The arguments that the files add to a command line.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="remark">Is told of flags that are for other commands, which one file may well serve too.</param>
    /// <exception cref="InputException">A file cannot be read, or a line of it cannot be used.</exception>
    public string[] Arguments(ParseResult parsed, Action<string> remark)
    {
        List<Entry> kept = [];
        foreach (string path in parsed.GetValue(files) ?? [])
        {
            List<Entry> entries = Read(path, parsed);
            string[] unused = [.. entries.Where(entry => !entry.Applies).Select(entry => entry.Option.Name).Distinct()];
            if (unused.Length > 0)
            {
                remark($"{path}: {parsed.CommandResult.Command.Name} has no use for {string.Join(", ", unused)}.");
            }

            HashSet<string> settings = [.. entries.Select(entry => entry.Setting)];
            kept.RemoveAll(entry => settings.Contains(entry.Setting));
            kept.AddRange(entries.Where(entry => entry.Applies));
        }

        HashSet<string> typed =
        [
            .. from result in parsed.CommandResult.Children.OfType<OptionResult>()
               where !result.Implicit
               from value in result.Tokens.Select(token => token.Value).DefaultIfEmpty()
               select new Entry(result.Option, value, Applies: true).Setting,
        ];
        return [.. kept.Where(entry => !typed.Contains(entry.Setting)).SelectMany(entry => entry.Arguments)];
    }

    private static Option? Find(IEnumerable<Option> options, string name) =>
        options.FirstOrDefault(option => !option.Hidden && (option.Name == name || option.Aliases.Contains(name)));

    private static bool NamesInputFile(Option option) =>
        option is { HelpName: "file" or "plan", Name: not ("--output" or "--export-model") };

    private static void RequireUsable(Option option, string? value, Command command)
    {
        bool takesValue = option.Arity.MaximumNumberOfValues > 0;
        string? fault = (takesValue, value) switch
        {
            (true, null) => $"the value is missing; write {option.Name} <{option.HelpName}> on one line.",
            (false, not null) => $"it takes no value; remove {Spelling.Quote(value)}.",
            (true, _) => command.Parse([option.Name, value], new() { ResponseFileTokenReplacer = null }).Errors
                .FirstOrDefault(error => error.SymbolResult is OptionResult)?.Message,
            _ => null,
        };
        if (fault is not null)
        {
            throw new InputException(option.Name, fault);
        }
    }

    private List<Entry> Read(string path, ParseResult parsed)
    {
        SourceText source = SourceText.Decode(path, InputFile.ReadBytes(path));
        OrderedDictionary<string, Entry> entries = [];
        foreach (TextSpan line in source.Whole.Lines())
        {
            try
            {
                foreach ((string name, string? value) in FlagFileSyntax.Split(line.ToString()))
                {
                    Entry entry = EntryOf(name, value, path, parsed);
                    if (!entries.TryAdd(entry.Setting, entry) && entries[entry.Setting] != entry)
                    {
                        throw new InputException(name, "it is given more than once; keep one.");
                    }
                }
            }
            catch (InputException fault)
            {
                throw source.Fault(line.Start, fault.Place, fault.Reason);
            }
        }

        return [.. entries.Values];
    }

    private Entry EntryOf(string name, string? value, string path, ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        if (Find(command.Options, name) is not { } option)
        {
            Option[] all = [.. parsed.RootCommandResult.Command.Subcommands.SelectMany(each => each.Options)];
            string? meant = Spelling.Nearest(name, [.. all.Select(each => each.Name)]);
            string remedy = meant is null ? $"see credence {command.Name} --help." : $"did you mean {meant}?";
            return Find(all, name) is { } other
                ? new Entry(other, value, Applies: false)
                : throw new InputException("", $"{Spelling.Quote(name)} is not a flag; {remedy}");
        }

        if (option == files)
        {
            throw new InputException(name, "one file cannot name another; give both on the command line.");
        }

        RequireUsable(option, value, command);

        // The fleet lies beside the flags, wherever the day's orders are.
        bool isRelative = NamesInputFile(option) && value is { Length: > 0 };
        return new Entry(
            option, isRelative ? Path.Combine(Path.GetDirectoryName(path) ?? "", value!) : value, Applies: true);
    }

    private sealed record Entry(Option Option, string? Value, bool Applies)
    {
        /// <summary>What it sets. Of two entries that set the same, only one can hold.</summary>
        public string Setting => Option.Name switch
        {
            "--column" => $"{Option.Name} {Value?.Split('=', 2, StringSplitOptions.TrimEntries)[^1]}",
            "--set" => $"{Option.Name} {Value?.Split('=')[0]}",
            _ => Option.Arity.MaximumNumberOfValues > 1 ? $"{Option.Name} {Value}" : Option.Name,
        };

        public string[] Arguments => Value is null ? [Option.Name] : [Option.Name, Value];
    }
}
