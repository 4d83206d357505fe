using System.Buffers.Text;

namespace Credence.Formats;

/// <summary>Reads a number from UTF-8. A matrix has up to 100 million, so the usual kind takes a short way.</summary>
internal static class NumberParser
{
    /// <summary>Such digits and their power of ten are both exact, so their quotient is rounded correctly.</summary>
    private const int MostExactDigits = 15;

    /// <summary>The number, or null if the text is not a finite one.</summary>
    public static double? Parse(ReadOnlySpan<byte> text) => ShortDecimal(text) ?? AnyNumber(text);

    private static double? AnyNumber(ReadOnlySpan<byte> text) =>
        Utf8Parser.TryParse(text, out double value, out int length) && length == text.Length && double.IsFinite(value)
            ? value
            : null;

    private static double? ShortDecimal(ReadOnlySpan<byte> text)
    {
        if (text.Length is 0 or > MostExactDigits)
        {
            return null;
        }

        // The scale stays 0 until the point.
        (long digits, long scale) = (0, 0);
        foreach (byte letter in text)
        {
            if (char.IsAsciiDigit((char)letter))
            {
                (digits, scale) = ((digits * 10) + (letter - '0'), scale * 10);
            }
            else if (letter == '.' && scale == 0)
            {
                scale = 1;
            }
            else
            {
                return null;
            }
        }

        return scale switch { 0 => digits, 1 => null, _ => digits / (double)scale };
    }
}
