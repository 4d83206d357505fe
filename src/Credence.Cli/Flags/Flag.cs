using System.CommandLine;
using System.Globalization;

namespace Credence.Cli.Flags;

/// <summary>Makes options whose values read the same in every locale, and whose errors give a remedy.</summary>
internal static class Flag
{
    /// <summary>A decimal number that passes a test, which should fail for NaN.</summary>
    public static Option<double?> Number(
        string name, string value, string description, Func<double, bool> isAllowed, string remedy) =>
        Of(name, value, description, remedy, text =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            && isAllowed(number)
                ? number
                : (double?)null);

    /// <summary>A whole number within bounds.</summary>
    public static Option<long?> Whole(string name, string description, long least, long most) => Of(
        name,
        "n",
        description,
        FormattableString.Invariant($"give a whole number from {least} to {most}, in plain digits"),
        text => ParseWhole(text, least, most));

    /// <summary>One of an enumeration's names, in any case.</summary>
    public static Option<T?> Choice<T>(string name, string value, string description) where T : struct, Enum
    {
        string choices = string.Join(", ", Enum.GetValues<T>().Select(NameOf));
        return Of(name, value, $"{description}: {choices}", $"give one of {choices}", text => Enum.GetValues<T>()
            .Where(choice => NameOf(choice).Equals(text, StringComparison.OrdinalIgnoreCase))
            .Cast<T?>()
            .FirstOrDefault());
    }

    /// <summary>Any value; the parser gives null for one that it cannot use.</summary>
    public static Option<T?> Of<T>(string name, string value, string description, string remedy, Func<string, T?> parse)
        where T : struct => new(name)
        {
            HelpName = value,
            Description = description,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result =>
            {
                string text = result.Tokens[0].Value;
                T? parsed = parse(text);
                if (parsed is null)
                {
                    result.AddError($"\"{text}\" cannot be used; {remedy}.");
                }

                return parsed;
            },
        };

    public static long? ParseWhole(string text, long least, long most) =>
        long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out long number)
        && number >= least && number <= most
            ? number
            : null;

    private static string NameOf<T>(T choice) where T : struct, Enum => choice.ToString().ToLowerInvariant();
}
