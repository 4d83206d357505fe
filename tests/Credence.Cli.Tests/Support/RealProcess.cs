using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Credence.Cli.Tests;

/// <summary>The command as a process of its own, with pipes for its output.</summary>
internal sealed class RealProcess : IDisposable
{
    public const int Interrupt = 2;
    public const int Terminate = 15;

    /// <summary>Only there so that a hang fails its test and not the whole run.</summary>
    public static readonly TimeSpan Timeout = TimeSpan.FromMinutes(1);

    private readonly Process process;

    public RealProcess(string[] arguments, params (string Name, string Value)[] environment)
    {
        if (!OperatingSystem.IsWindows())
        {
            // Tests that a script started in the background ignore Ctrl+C, and a child would inherit that.
            _ = SetHandler(Interrupt, handler: 0);
        }

        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        ProcessStartInfo start = new(host, [typeof(App).Assembly.Location, .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        Array.ForEach(environment, variable => start.Environment[variable.Name] = variable.Value);
        process = Process.Start(start);
    }

    public bool HasEnded => process.HasExited;

    public void Send(int signal) => _ = SendSignal(process.Id, signal);

    public async Task<Outcome> End(bool closeOutput = false)
    {
        if (closeOutput)
        {
            process.StandardOutput.Close();
        }

        Task<string> output = closeOutput ? Task.FromResult("") : process.StandardOutput.ReadToEndAsync();
        Task<string> error = process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync().WaitAsync(Timeout);
        return new Outcome(process.ExitCode, await output, await error);
    }

    public void Dispose()
    {
        process.Kill();
        process.Dispose();
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int SendSignal(int process, int signal);

    [DllImport("libc", EntryPoint = "signal")]
    private static extern nint SetHandler(int signal, nint handler);
}
