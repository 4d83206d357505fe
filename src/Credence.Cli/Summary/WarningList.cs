using Credence.Cli.Terminal;
using Credence.Formats;

namespace Credence.Cli.Summary;

/// <summary>The warnings again, as a summary's last lines: on standard error they have scrolled away by now.</summary>
internal static class WarningList
{
    private const int MostListed = 10;

    /// <returns>Empty if there are none.</returns>
    public static string Of(IReadOnlyList<ReadNote> warnings, StandardStream output)
    {
        if (warnings.Count == 0)
        {
            return "";
        }

        // Advice is there to be copied, so a line is left whole for the terminal to wrap.
        TextBuilder text = new(output.Width, output.IsStyled);
        text.Heading($"{NumberFormat.Count(warnings.Count, "warning")} about the input", TextStyle.Alert);
        text.Shorten(warnings, MostListed, shown =>
        {
            foreach (ReadNote warning in shown)
            {
                text.Line(warning.ToString());
            }
        });
        return text.ToString();
    }
}
