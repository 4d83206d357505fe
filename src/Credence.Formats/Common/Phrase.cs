using System.Globalization;
using System.Text;

namespace Credence.Formats;

/// <summary>Brings what people type to plain words, so that "Poids_Livré" and "poidsLivre" are the same.</summary>
internal static class Phrase
{
    // Unicode normalisation needs culture data, which the command runs without.
    private const string Accented = "àáâãäåçèéêëìíîïñòóôõöùúûüºª³ąćęłńśźżğışİčďěňřšťůýžőűøășțё";
    private const string Plain = "aaaaaaceeeeiiiinooooouuuuoa3acelnszzgisicdenrstuyzouoastе";

    public static string[] List(string words) => words.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The words, in lower case and without accents.</summary>
    public static string[] Words(string text)
    {
        StringBuilder words = new();
        char previous = ' ';
        foreach (char letter in Narrow(text).Replace("#", " no ").Replace("㎏", "kg").Replace("㎥", "m3")
            .Replace("ß", "ss")
            .Where(each => char.GetUnicodeCategory(each) != UnicodeCategory.NonSpacingMark))
        {
            char lower = char.ToLowerInvariant(letter);
            char plain = Accented.IndexOf(lower) is >= 0 and int index ? Plain[index] : lower;
            words.Append(char.IsUpper(letter) && char.IsLower(previous) ? " " : "")
                .Append(char.IsLetterOrDigit(plain) ? plain : ' ');
            previous = letter;
        }

        return List(words.ToString());
    }

    /// <summary>The text with East Asian full-width letters and digits in their usual forms.</summary>
    public static string Narrow(string text) => text.AsSpan().ContainsAnyInRange('！', '～')
        ? string.Concat(text.Select(letter => letter is >= '！' and <= '～' ? (char)(letter - '！' + '!') : letter))
        : text;

    public static string Joined(string text) => string.Concat(Words(text));
}
