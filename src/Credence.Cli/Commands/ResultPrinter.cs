using Credence.Cli.Summary;
using Credence.Cli.Terminal;

namespace Credence.Cli.Commands;

/// <summary>Prints a job's result and what became of its files, and gives the exit code.</summary>
internal static class ResultPrinter
{
    public static ExitCode Print<T>(
        JobResult<T> result, OutputOptions output, ProcessContext process, Action<TextBuilder, T> summarise)
    {
        if (output.Json)
        {
            result.WriteJson(process.Output.Stream);
            process.Output.Stream.Flush();
        }
        else
        {
            TextBuilder text = new(process.Output.Width, process.Output.IsStyled);
            summarise(text, result.Value);
            foreach (OutputResult file in result.Outputs.Where(file => file.Failure is null))
            {
                text.Line($"Wrote {file.Name}");
            }

            process.Output.Write(text + WarningList.Of(result.Warnings, process.Output));
        }

        if (result.Overrun is { } overrun)
        {
            process.WriteLine(overrun);
        }

        string[] failures = [.. result.Outputs.Select(file => file.Failure).OfType<string>()];
        Array.ForEach(failures, process.WriteError);
        return failures.Length > 0 ? ExitCode.Fault : result.IsPlanInfeasible ? ExitCode.PlanInfeasible : ExitCode.Done;
    }

    /// <summary>A problem with no file to go to goes to standard output.</summary>
    public static ExitCode Print(JobResult<Problem> result, OutputOptions output, ProcessContext process) =>
        Print(result, output with { Json = output.Json || output.Targets.Count == 0 }, process, ProblemSummary.Write);
}
