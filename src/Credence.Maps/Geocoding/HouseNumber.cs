using System.Globalization;

namespace Credence.Maps.Geocoding;

/// <summary>A house number such as "12", "12a", "10-14" or "687/17", in a form that can be compared.</summary>
/// <param name="Text">Lower case, with a slash between numbers and nothing before a letter.</param>
internal readonly record struct HouseNumber(string Text)
{
    /// <summary>Its first number, for finding its neighbours; null if it has none.</summary>
    public int? Value => ValueOf(Text);

    /// <summary>Whether it has words in it, as "Rose Cottage" and "ev. 12" do.</summary>
    public bool IsName => Text.Count(char.IsLetter) > 1;

    public static HouseNumber Of(ReadOnlySpan<Token> tokens)
    {
        string text = "";
        for (int index = 0; index < tokens.Length; index++)
        {
            text += !tokens[index].IsNumber ? tokens[index].Text
                : (index > 0 ? "/" : "") + (tokens[index].Text.TrimStart('0') is { Length: > 0 } digits ? digits : "0");
        }

        return new HouseNumber(text);
    }

    /// <summary>The numbers that a house answers to, and the one under which only the town's register has it.</summary>
    public static (HouseNumber[] Usual, HouseNumber? Registered) AllOf(string written, bool hasTwoNumbers)
    {
        HouseNumber whole = Of(Token.Split(written));
        string[] parts = whole.Text.Split('/');
        if (hasTwoNumbers && parts is [string town, string street])
        {
            return ([new(street), whole, new($"{street}/{town}")], new HouseNumber(town));
        }

        IEnumerable<HouseNumber> listed = written.Split(',', ';', '&', '+').Select(each => Of(Token.Split(each)));
        if (written.AsSpan().ContainsAny('-', '–') && parts is [_, _]
            && (ValueOf(parts[0]), ValueOf(parts[1])) is (int low, int high) && high - low is > 0 and <= 20)
        {
            int step = (high - low) % 2 == 0 ? 2 : 1;
            listed = Enumerable.Range(0, ((high - low) / step) + 1)
                .Select(index => new HouseNumber((low + (index * step)).ToString(CultureInfo.InvariantCulture)));
        }

        return ([.. listed.Append(whole).Distinct()], null);
    }

    private static int? ValueOf(string text) =>
        int.TryParse(string.Concat(text.TakeWhile(char.IsAsciiDigit)), out int value) ? value : null;
}
