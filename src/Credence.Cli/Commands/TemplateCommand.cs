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

    public override ExitCode Run(ParseResult parsed, ProcessContext process)
    {
        string path = parsed.GetRequiredValue(file);
        SheetTemplate.Write(path);
        TextBuilder text = new(process.Output.Width, process.Output.IsStyled);
        text.Line($"Wrote {path}");
        text.Line($"Replace its example rows with your own, and run: credence solve {path}");
        process.Output.Write(text.ToString());
        return ExitCode.Done;
    }
}
