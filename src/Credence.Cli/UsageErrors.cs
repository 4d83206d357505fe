using System.CommandLine;
using System.CommandLine.Parsing;

namespace Credence.Cli;

/// <summary>Turns the parser's errors into one message, about the fault that caused the others.</summary>
internal static class UsageErrors
{
    private const int MostDifferingLetters = 2;

    /// <exception cref="InputException">The command line cannot be used.</exception>
    public static void ThrowIfAny(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        bool atTop = command.Subcommands.Count > 0;
        string help = atTop ? "see credence --help." : $"see credence {command.Name} --help.";
        if (UnknownWords(parsed).FirstOrDefault() is { } word)
        {
            throw word.StartsWith('-')
                ? Unknown(word.Split('=')[0], "an option", command.Options, help)
                : atTop ? Unknown(word, "a command", command.Subcommands, help)
                : new InputException("", $"\"{word}\" is one argument too many; remove it, or {help}");
        }

        foreach (OptionResult given in parsed.CommandResult.Children.OfType<OptionResult>())
        {
            RequireOneValueEachTime(given);
        }

        if (parsed.Errors is [ParseError first, ..])
        {
            throw first.SymbolResult switch
            {
                OptionResult result => new InputException(result.Option.Name, first.Message),
                ArgumentResult { Tokens.Count: 0 } result =>
                    new InputException("", $"the {result.Argument.Name} file is missing; name it, or {help}"),
                _ => new InputException("", $"{first.Message.TrimEnd('.')}; {help}"),
            };
        }
    }

    private static void RequireOneValueEachTime(OptionResult given)
    {
        Option option = given.Option;
        if (option.Arity.MinimumNumberOfValues > 0 && given.Tokens.Count < given.IdentifierTokenCount)
        {
            throw new InputException(option.Name, $"the value is missing; write {option.Name} <{option.HelpName}>.");
        }

        if (option.Arity.MaximumNumberOfValues == 1 && given.IdentifierTokenCount > 1)
        {
            throw new InputException(option.Name, "it is given more than once; keep one.");
        }
    }

    /// <summary>The words with no meaning. The parser takes a misspelt option for a file's name if it can.</summary>
    private static IEnumerable<string> UnknownWords(ParseResult parsed)
    {
        HashSet<Token> meantAsFiles = [.. parsed.Tokens.SkipWhile(token => token.Type != TokenType.DoubleDash)];
        return parsed.CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens)
            .Where(token => token.Value is ['-', _, ..] && !meantAsFiles.Contains(token))
            .Select(token => token.Value)
            .Concat(parsed.UnmatchedTokens);
    }

    private static InputException Unknown(string word, string kind, IEnumerable<Symbol> known, string help)
    {
        string? meant = known.Select(symbol => symbol.Name)
            .Where(name => name != word)
            .OrderBy(name => DifferingLetters(word, name))
            .FirstOrDefault(name => DifferingLetters(word, name) <= MostDifferingLetters
                || name.StartsWith(word, StringComparison.OrdinalIgnoreCase)
                || word.StartsWith(name, StringComparison.OrdinalIgnoreCase));
        string remedy = meant is null ? help : $"did you mean {meant}?";
        return new InputException("", $"\"{word}\" is not {kind} here; {remedy}");
    }

    /// <summary>How many letters one word has that the other lacks, in any order.</summary>
    private static int DifferingLetters(string word, string name) =>
        word.Union(name).Sum(letter => Math.Abs(word.AsSpan().Count(letter) - name.AsSpan().Count(letter)));
}
