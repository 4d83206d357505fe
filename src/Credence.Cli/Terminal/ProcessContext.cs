using System.Diagnostics;

namespace Credence.Cli.Terminal;

/// <summary>All that a command knows of its process, so that a test can stand in for it.</summary>
/// <param name="Output">Where results go.</param>
/// <param name="Error">Where progress and faults go.</param>
/// <param name="Elapsed">The time since the process started.</param>
internal sealed record ProcessContext(StandardStream Output, StandardStream Error, Func<TimeSpan> Elapsed)
{
    /// <summary>A shell may hand its own, older process over to us, whose earlier life must not count.</summary>
    private static readonly TimeSpan LongestStartUp = TimeSpan.FromSeconds(0.3);

    /// <summary>From this call on, Ctrl+C cancels the token that it returns and no longer ends the process.</summary>
    public Func<CancellationToken> CatchInterrupts { get; init; } = () => CancellationToken.None;

    public static ProcessContext OfThisProcess()
    {
        long entered = Stopwatch.GetTimestamp();
        return new ProcessContext(
            StandardStream.StandardOutput(), StandardStream.StandardError(), () => SinceProcessStart(entered))
        {
            CatchInterrupts = InterruptHandler.CatchFirst,
        };
    }

    /// <summary>Says on one line what went wrong.</summary>
    public void WriteError(string message) => WriteLine($"credence: {message}");

    /// <summary>Says on one line what is no part of the result, in place of any progress that is showing.</summary>
    public void WriteLine(string message) =>
        Error.WriteOverProgress(PlainText.Escape(message) + Environment.NewLine);

    private static TimeSpan SinceProcessStart(long entered)
    {
        using Process self = Process.GetCurrentProcess();
        TimeSpan age = DateTime.UtcNow - self.StartTime.ToUniversalTime();
        TimeSpan inMain = Stopwatch.GetElapsedTime(entered);
        return inMain + TimeSpan.FromTicks(Math.Clamp((age - inMain).Ticks, 0, LongestStartUp.Ticks));
    }
}
