namespace Credence.Cli.Commands;

/// <summary>What the command tells the script that called it.</summary>
internal enum ExitCode
{
    Done = 0,

    /// <summary>A fault of ours or of the system.</summary>
    Fault = 1,

    /// <summary>Bad input or usage.</summary>
    BadInput = 2,

    /// <summary>The plan leaves required stops out or breaks a rule.</summary>
    PlanInfeasible = 3,
}
