using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Credence.Cli.Terminal;

/// <summary>Makes a first Ctrl+C or SIGTERM a request to finish, with no deadline. A second ends at once.</summary>
internal static class InterruptHandler
{
    /// <summary>Wrappers such as <c>timeout</c> pass one signal on twice: to the process, and to its group.</summary>
    private static readonly TimeSpan DuplicateWindow = TimeSpan.FromMilliseconds(100);

    private static readonly CancellationTokenSource Interrupted = new();

    // Held to the end of the process, so that a first Ctrl+C lets the plan be written too.
    private static readonly List<PosixSignalRegistration> Registrations = [];
    private static long firstSignal;

    public static CancellationToken Install()
    {
        Registrations.Add(PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal));
        Registrations.Add(PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal));
        return Interrupted.Token;
    }

    private static void OnSignal(PosixSignalContext signal)
    {
        long now = Stopwatch.GetTimestamp();
        long first = Interlocked.CompareExchange(ref firstSignal, now, 0);
        signal.Cancel = first == 0 || Stopwatch.GetElapsedTime(first, now) < DuplicateWindow;
        Interrupted.Cancel();
    }
}
