using System.Globalization;
using System.Text;

namespace Credence.Formats;

/// <summary>Brings what people type to plain words, so that "Poids_Livré" and "poidsLivre" are the same.</summary>
internal static class Phrase
{
    // Unicode normalisation needs culture data, which the command runs without.
    private const string Accented = "àáâãäåçèéêëìíîïñòóôõöùúûüºª³";
    private const string Plain = "aaaaaaceeeeiiiinooooouuuuoa3";

    public static string[] List(string words) => words.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The words, in lower case and without accents.</summary>
    public static string[] Words(string text)
    {
        StringBuilder words = new();
        char previous = ' ';
        foreach (char letter in text.Replace("#", " no ").Replace("ß", "ss")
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

    public static string Joined(string text) => string.Concat(Words(text));
}
