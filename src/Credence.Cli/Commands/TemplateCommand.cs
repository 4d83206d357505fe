using System.CommandLine;
using Credence.Cli.Terminal;
using Credence.Formats;

namespace Credence.Cli.Commands;

/// <summary><c>credence template</c>: writes a workbook to fill in.</summary>
internal sealed class TemplateCommand : Subcommand
{
    private readonly Argument<string> file = new("workbook") { Description = "The .xlsx file to create" };

    public TemplateCommand()
        : base("template", "Write a workbook to fill in with orders, depots and vehicles") => Add(file);

    public override IReadOnlyList<Example> Examples => [new("Start an order list", "template orders.xlsx")];

    public override ExitCode Run(ParseResult parsed, Session session)
    {
        string path = parsed.GetRequiredValue(file);
        SheetTemplate.Write(path);
        Page page = new(session.Output.Width, session.Output.IsStyled);
        page.Line($"Wrote {path}");
        page.Line($"Replace its example rows with your own, and run: credence solve {path}");
        session.Output.Write(page.ToString());
        return ExitCode.Done;
    }
}
